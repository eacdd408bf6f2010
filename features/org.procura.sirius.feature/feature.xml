<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.procura.sirius.feature" label="Procura Sirius Viewpoint" version="1.0.0.qualifier" provider-name="Procura">
  <description>Edits Procura's cases in Sirius diagrams, trees and tables. Needs Sirius with its AQL support.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <!-- p2.inf adds the requirements on Sirius. -->
  <requires>
    <import feature="org.procura.feature"/>
  </requires>
  <plugin id="org.procura.sirius" version="0.0.0"/>
</feature>
