<?xml version="1.0" encoding="UTF-8"?>
<!-- Two faults: a day that does not exist, and weeks in a duration. Hover over the certificate. -->
<md:EntityDescriptor
    xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata"
    xmlns:mdrpi="urn:oasis:names:tc:SAML:metadata:rpi"
    xmlns:ds="http://www.w3.org/2000/09/xmldsig#"
    entityID="https://login.example.org/saml"
    validUntil="2035-02-29T00:00:00Z"
    cacheDuration="P2W">
  <md:Extensions>
    <mdrpi:RegistrationInfo
        registrationAuthority="https://federation.example.org"
        registrationInstant="2026-03-09T14:30:00.000+01:00"/>
  </md:Extensions>
  <md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
    <md:KeyDescriptor use="signing">
      <ds:KeyInfo>
        <ds:X509Data>
          <ds:X509Certificate>
            MIICADCCAaegAwIBAgIUEOnCHKgSCByhL930vN5Vb9NCDmkwCgYIKoZIzj0EAwIw
            RjELMAkGA1UEBhMCTkwxGzAZBgNVBAoMEkV4YW1wbGUgVW5pdmVyc2l0eTEaMBgG
            A1UEAwwRbG9naW4uZXhhbXBsZS5vcmcwIBcNMjYxMjE4MjExMDAwWhgPMjEyNjEx
            MjQyMTEwMDBaMEYxCzAJBgNVBAYTAk5MMRswGQYDVQQKDBJFeGFtcGxlIFVuaXZl
            cnNpdHkxGjAYBgNVBAMMEWxvZ2luLmV4YW1wbGUub3JnMFkwEwYHKoZIzj0CAQYI
            KoZIzj0DAQcDQgAEYyKJRQgG1WkUDVM49FX62HEoHeh96u61VjH8LZRHy+XqE1Jy
            zDhrbUwBSi1Vv+Tncq004jmXB9Or2LqaWYzgNaNxMG8wHQYDVR0OBBYEFCWYssUW
            +l8kpRotpTwuQ4ybBZ6dMB8GA1UdIwQYMBaAFCWYssUW+l8kpRotpTwuQ4ybBZ6d
            MA8GA1UdEwEB/wQFMAMBAf8wHAYDVR0RBBUwE4IRbG9naW4uZXhhbXBsZS5vcmcw
            CgYIKoZIzj0EAwIDRwAwRAIgKb08OSFpkVNhRKvAlqjrSZ6ojaJ2AaIJvTge6xdT
            Gp0CIDCjj5iaBvok3K3AXRE2XzBrZpAl233sLxm5Ltw+ixA2
          </ds:X509Certificate>
        </ds:X509Data>
      </ds:KeyInfo>
    </md:KeyDescriptor>
    <md:SingleSignOnService
        Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect"
        Location="https://login.example.org/saml/sso"/>
  </md:IDPSSODescriptor>
</md:EntityDescriptor>
