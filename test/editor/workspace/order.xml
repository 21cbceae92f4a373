<order xmlns="urn:example:order">
  <quantity>41</quantity>
</order>
