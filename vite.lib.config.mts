import vueJsx from '@vitejs/plugin-vue-jsx'
import { defineConfig, type Plugin } from 'vite'
import manifest from './package.json' with { type: 'json' }

const packages = Object.keys({
  ...manifest.dependencies,
  ...manifest.peerDependencies,
})

const VUE_JSS_IMPORTS: Record<string, string> = {
  vue: `export { computed, defineComponent, inject, isRef, onBeforeUnmount, provide, ref, shallowRef, watch, watchEffect } from 'vue'`,
  jss: `export { create, createGenerateId, getDynamicStyles, SheetsManager, SheetsRegistry } from 'jss'`,
  'jss-preset-default': `import preset from 'jss-preset-default'; export default preset.default ?? preset`,
}

/**
 * vue-jss is CommonJS, and its `require('vue')` would drag Vue's compiler into
 * every app. It is inlined, with each `require` turned into named imports.
 */
function inlineVueJss(): Plugin {
  const prefix = '\0vue-jss-import:'
  return {
    name: 'inline-vue-jss',
    enforce: 'pre',
    resolveId: (id, importer) =>
      importer?.includes('node_modules/vue-jss/') && id in VUE_JSS_IMPORTS
        ? prefix + id
        : undefined,
    load: (id) =>
      id.startsWith(prefix)
        ? VUE_JSS_IMPORTS[id.slice(prefix.length)]
        : undefined,
  }
}

function isExternal(id: string, importer = ''): boolean {
  // Meta-schemas are inlined: Node and bundlers disagree on how JSON is imported.
  if (importer.includes('node_modules/vue-jss/') || id.endsWith('.json'))
    return false
  return packages.some((name) => id === name || id.startsWith(`${name}/`))
}

export default defineConfig({
  plugins: [inlineVueJss(), vueJsx({ mergeProps: false })],
  publicDir: false,
  logLevel: 'warn',
  build: {
    target: 'es2022',
    minify: false,
    lib: {
      entry: {
        index: 'lib/index.ts',
        core: 'lib/core/index.ts',
        'element-plus': 'lib/themes/element-plus/index.ts',
      },
      formats: ['es', 'cjs'],
      fileName: (format, name) => `${name}.${format === 'es' ? 'mjs' : 'cjs'}`,
    },
    rolldownOptions: { external: isExternal, output: { exports: 'named' } },
  },
})
