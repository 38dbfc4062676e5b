// Runs in the pane before office.js, which looks for desktop Excel at window.external.
globalThis.external = globalThis.parent.connectPane(globalThis);
