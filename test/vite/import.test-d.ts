/// <reference types="lyra-react/vite/client" />
import { expectTypeOf } from 'vitest';
import url from './cities.csv?lyra';

expectTypeOf(url).toEqualTypeOf<string>();
