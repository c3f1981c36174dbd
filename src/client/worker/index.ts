export { serveLyra } from './serve.ts';
