<script setup>
import { loadLocale, ThemeProvider } from 'vue3-json-schema-form'
import elementPlusTheme from 'vue3-json-schema-form/element-plus'
import 'vue3-json-schema-form/element-plus/style'

// The theme's own CSS, for the first paint.
if (import.meta.server)
  useHead({ style: [{ innerHTML: elementPlusTheme.css() }] })

// The browser needs the same words as the server before it hydrates.
await loadLocale('de')
</script>

<template>
  <main style="max-width: 40rem; margin: 2rem auto; font-family: sans-serif">
    <ThemeProvider :theme="elementPlusTheme">
      <NuxtPage />
    </ThemeProvider>
  </main>
</template>
