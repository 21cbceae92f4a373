export * from './gpx.js';
export * from './saml.js';
export * from './xml-signature.js';
