import { serveLyra } from './serve.ts';

serveLyra();
