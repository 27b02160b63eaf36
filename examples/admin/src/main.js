import { createPinia } from 'pinia'
import { createApp } from 'vue'
import 'vue3-json-schema-form/element-plus/style'
import App from './App.vue'
import './style.css'

createApp(App).use(createPinia()).mount('#app')
