export { type BlockCell, insertAtSelection } from './insert';
export { writeToExcel } from './write';
