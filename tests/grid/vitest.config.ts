// `npm run test:grid`. It is apart from `npm test`, since it needs Java and chromedriver.
import { defineConfig } from 'vitest/config';
import { END_TO_END } from '../../vitest.config.ts';

export default defineConfig({ test: { ...END_TO_END, include: ['tests/grid/*.test.ts'] } });
