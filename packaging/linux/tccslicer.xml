<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-tcc">
    <comment>Timed concurrent constraint model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="tccslicer"/>
    <glob pattern="*.tcc"/>
  </mime-type>
  <mime-type type="application/x-tccrun">
    <comment>TCC Slicer recording</comment>
    <sub-class-of type="application/json"/>
    <icon name="tccslicer"/>
    <glob pattern="*.tccrun"/>
  </mime-type>
</mime-info>
