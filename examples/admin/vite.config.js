import tailwind from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { ElementPlusResolver } from 'unplugin-vue-components/resolvers'
import components from 'unplugin-vue-components/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [
    vue(),
    tailwind(),
    components({ resolvers: [ElementPlusResolver()], dts: false }),
  ],
  test: {
    environment: 'jsdom',
    testTimeout: 60_000,
    // Element's on-demand modules import CSS, which only Vite can load. The form must share that copy of Element.
    server: { deps: { inline: ['element-plus', 'vue3-json-schema-form'] } },
  },
})
