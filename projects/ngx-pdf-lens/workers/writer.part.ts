export { readAnnotations } from './read-annotations';
export { writeFile } from './writer/write-file';
