format: "1"
id: zamora
extends: rebeca
name: {es: Zamora, en: Zamora}
description: {es: REBECA con nuestro fondo local., en: REBECA with our local collection.}
templates:
  zamora-local:
    name: {es: Fondo local, en: Local collection}
    extends: rebeca-book
    elements:
      publication:
        default:
        - {place: Zamora}
        clearable: "true"
elements:
  isbn:
    hint: {es: El de la contracubierta., en: The one on the back cover.}
