<?xml version="1.0" encoding="UTF-8"?>
<!-- Two faults: a date in local order, and a time without seconds. Hover over the attachment. -->
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
    xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
    xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:ID>2026-05</cbc:ID>
  <cbc:IssueDate>2026-05-04</cbc:IssueDate>
  <cbc:IssueTime>09:30</cbc:IssueTime>
  <cbc:DueDate>03/06/2026</cbc:DueDate>
  <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
  <cac:AdditionalDocumentReference>
    <cbc:ID>Approved artwork</cbc:ID>
    <cac:Attachment>
      <cbc:EmbeddedDocumentBinaryObject mimeCode="image/png" filename="poster.png">
        iVBORw0KGgoAAAANSUhEUgAAAKAAAABgCAMAAACt+YmrAAAAolBMVEUYMEocOVQhQl8lS2kqVHQ1
        Vns6Wn9BWYNLYYpMW4pYXpJbZ5VsbqB3fKh+a42BcY6BhKWNd5iPkLWQfZiXm76leImrq7ivgJCz
        n62zssq0jZHMhYTRiYjTmIbV0cvW2OrYnInfzdDg09Lyt5zzkoD0yaP2q5f5xa/649f69vT8rIL8
        v5n83sb90Kb90rD+5cf/xIz/0aD/1pn/3rX/68n/+N6Yl7X9AAADX0lEQVR42u3V20LaQBAG4LEG
        AiGgAam1oY1tbRWtWgp5/1crbChs9jAzGxKSi/1vcpEl+/nvQfjb8YAHeqAHeqAHeqAHeqAHNgr8
        0/GcG7he5yLrdReBq00uZbPqGLDM4xLPB1zlhqy6A1znxqy7ArT4aCG0uL6sVa4L+Pqzoo8S1gR8
        XWaYcIMBN2cAvi6XGSJECyQqhJp8W6BduMGBm6aBO98OmNkG5EQaBgqfAH53vGI4Vw3U5BNAi7Bd
        4N5XAM3CPD9hjeH5xCxLwOybYQgNRL5/KvBJAWY/ugU8+A5Ag7BF4NF3BOrC9oCSTwJqwtaAsk8G
        Zsq4N8r31gzwaTotbOK5dY3HhW981Qngp3ibu+XyrnhmN9E2N5l4Xrmt8XMTwFksMp3un+NIZFw8
        y8J33PfeBPA+VhKVUxK+4MCXBoCaTwVGX9gVogVWBOo+DVgSvlQu0AKczVx9OpArxH1m4PYAzBx9
        BmBJ+FblirEA74sDeu/kMwEj8jK8vqZ8BuBh/s8uPiOQOMpftcNkAj4ouT3OmTwYsoj5wGgi//LX
        7zLv2jBGjwpM5EmThf6D2AWozC4TPx4HzR2AiTKtJkzcgFo/j4+l+vaDUibQsHwJ02cDRsa55+qo
        OQto3F4Jz2cFGoSpqemUBtpmX3B8dqAmnJiHzSmgffZbhg8BloWpdZi5xP/ABTZ7QvswYCTxJti4
        iR24QCcX9w3ui1kTzyMiqQV4G1NZED4UuBfi9VlKBHrxeKHnnUdhrzeMHEuEmnwx1UwahYFI6FYi
        UNuvJuCwFxxCEuUbB2ry4cAwKIdaaenGAWzSQb8/Oh04VHmCGDJLtANHA/ElLtFaXi+wJGSVCNby
        Dh/iEXlrqxCHdImAlOdEJA6GJehmFCUCWp4D0bE83mac6EC1PDaRcTCqbMYUyPKYRN7BcF9pYJTH
        IjqvLZMIrPIYRP7BcFtpYJZHEquXhxOBXR5BdDwY7JUGh/JQYtgLaol67UC1z6jEQVBjwhqAJeKo
        H9Qc6X8gVP/KnjgImshhM8IpX+mPRs3wpM0IQYcTdh24W+mOA4OgMeAHkQtQc1G8uGwJeLmbHLgR
        2DMBjW25QG2Vbl+7FG6srLpMialQ3p/RMAxbedt7E/bStvEbi8uG9vHx8fFpJ/8AfslhLPe04MsA
        AAAASUVORK5CYII=
      </cbc:EmbeddedDocumentBinaryObject>
    </cac:Attachment>
  </cac:AdditionalDocumentReference>
  <cac:AccountingSupplierParty>
    <cac:Party>
      <cac:PartyName><cbc:Name>Example Print Shop</cbc:Name></cac:PartyName>
    </cac:Party>
  </cac:AccountingSupplierParty>
  <cac:AccountingCustomerParty>
    <cac:Party>
      <cac:PartyName><cbc:Name>Example Hiking Club</cbc:Name></cac:PartyName>
    </cac:Party>
  </cac:AccountingCustomerParty>
  <cac:LegalMonetaryTotal>
    <cbc:PayableAmount currencyID="EUR">180.00</cbc:PayableAmount>
  </cac:LegalMonetaryTotal>
  <cac:InvoiceLine>
    <cbc:ID>1</cbc:ID>
    <cbc:InvoicedQuantity unitCode="C62">40</cbc:InvoicedQuantity>
    <cbc:LineExtensionAmount currencyID="EUR">180.00</cbc:LineExtensionAmount>
    <cac:Item><cbc:Name>Poster, A2</cbc:Name></cac:Item>
  </cac:InvoiceLine>
</Invoice>
