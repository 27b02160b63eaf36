// Stands in for the style sheets that Vuetify's components import.
