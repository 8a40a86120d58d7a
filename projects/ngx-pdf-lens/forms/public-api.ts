export { PdfForm } from './form';
export type {
  PdfFormData,
  PdfFormField,
  PdfFormFieldType,
  PdfFormInput,
  PdfFormOption,
  PdfFormProblem,
  PdfFormValue,
} from './types';
