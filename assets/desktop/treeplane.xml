<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-treeplane">
    <comment>Treeplane script</comment>
    <sub-class-of type="text/plain"/>
    <icon name="treeplane"/>
    <glob pattern="*.tp"/>
    <magic priority="50">
      <match type="string" offset="0" value="treeplane 1"/>
    </magic>
  </mime-type>
</mime-info>
