// The build resolves pdf.js to its legacy build for this entry.
import './serve';
