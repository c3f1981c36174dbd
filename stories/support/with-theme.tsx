import type { Decorator } from '@storybook/react-vite';
import theme from 'lyra-react/theme.css?inline';
import './story.css';

// A docs page shows bare and themed stories side by side.
const scopedTheme = `@scope (.story-themed) { ${theme.replaceAll(':root', ':scope')} }`;

/** `parameters.theme` turns the theme on, and `parameters.wide` gives a story the whole page. */
export const withTheme: Decorator = (Story, { parameters: { theme: themed, wide } }) => (
  <div className={themed ? 'story story-themed' : 'story'} data-wide={wide || undefined}>
    {themed && <style>{scopedTheme}</style>}
    <Story />
  </div>
);
