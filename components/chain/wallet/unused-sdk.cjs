// Stands in, at build time, for the SDKs of wallet connectors that the app never creates.
module.exports = {};
