import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  server: { host: '127.0.0.1' },
  // A service worker serves only the folder that it lies in.
  worker: { rolldownOptions: { output: { entryFileNames: '[name].js' } } },
});
