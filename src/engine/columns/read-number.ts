export { numberWrittenAs, readNumber } from '../../contract/typed-value.ts';
