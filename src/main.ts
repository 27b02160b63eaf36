import { createApp } from 'vue'
import App from './App'
import './styles/base.css'
import './styles/layout.css'
import './styles/preview.css'
import './styles/editors.css'

createApp(App).mount('#app')
