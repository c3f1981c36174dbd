import { transformAsync } from '@babel/core';
import type { Plugin } from 'vite';

/** Runs React Compiler over the files that stand for an app's own code. */
export function reactCompiler(appFiles: RegExp): Plugin {
  return {
    name: 'react-compiler',
    enforce: 'pre',
    transform: {
      filter: { id: appFiles },
      async handler(source, filename) {
        const compiled = await transformAsync(source, {
          filename,
          plugins: ['babel-plugin-react-compiler'],
          parserOpts: { plugins: ['jsx', 'typescript'] },
          retainLines: true,
          configFile: false,
          babelrc: false,
        });
        return { code: compiled!.code!, map: null };
      },
    },
  };
}
