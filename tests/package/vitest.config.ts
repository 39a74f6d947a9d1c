// `npm run test:package`. It is apart from `npm test`, since installing from git needs the npm registry.
import { defineConfig } from 'vitest/config';
import { END_TO_END } from '../../vitest.config.ts';

export default defineConfig({ test: { ...END_TO_END, hookTimeout: 600_000, include: ['tests/package/*.test.ts'] } });
