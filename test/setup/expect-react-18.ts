import { version } from 'react';
import { expect } from 'vitest';

expect(version).toBe('18.2.0');
