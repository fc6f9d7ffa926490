<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rootwalk">
    <comment>Rootwalk document</comment>
    <sub-class-of type="text/plain"/>
    <icon name="rootwalk"/>
    <glob pattern="*.rootwalk"/>
  </mime-type>
</mime-info>
