import Form from '@rjsf/core'
import validator from '@rjsf/validator-ajv8'
import { createElement, useCallback, useState } from 'react'
import { createRoot } from 'react-dom/client'

const id = (path) => `#root${path.replaceAll('/', '_')}`

export const selectors = {
  input: id,
  error: (path) => `${id(path)}__error li`,
  add: `${id('/rows')}__add`,
}

export function mount(container, { schema, data }) {
  let latest = data
  function App() {
    const [formData, setFormData] = useState(data)
    const onChange = useCallback((event) => {
      latest = event.formData
      setFormData(latest)
    }, [])
    return createElement(Form, {
      schema,
      formData,
      onChange,
      validator,
      liveValidate: 'onChange',
      // The others show errors at their fields only.
      showErrorList: false,
    })
  }
  const root = createRoot(container)
  root.render(createElement(App))
  return { value: () => latest, unmount: () => root.unmount() }
}
