import 'element-plus/dist/index.css'
import 'element-plus/theme-chalk/dark/css-vars.css'

export { default as theme } from 'vue3-json-schema-form/element-plus'

export const submitClass = 'el-button el-button--primary'
