export { serveLyra, type ServeLyraOptions } from './serve.ts';
