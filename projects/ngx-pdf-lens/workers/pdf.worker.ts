import './fall-back';
import './serve';
