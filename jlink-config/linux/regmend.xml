<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-regmend">
    <comment>Regmend document</comment>
    <sub-class-of type="application/json"/>
    <icon name="regmend"/>
    <glob pattern="*.regmend"/>
  </mime-type>
</mime-info>
