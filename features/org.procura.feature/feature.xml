<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.procura.feature" label="Procura" version="1.0.0.qualifier" provider-name="Procura">
  <description>Models and solves the purchase of electricity under uncertain demand and prices.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.procura.analysis" version="0.0.0"/>
  <plugin id="org.procura.base" version="0.0.0"/>
  <plugin id="org.procura.cli" version="0.0.0"/>
  <plugin id="org.procura.collections" version="0.0.0"/>
  <plugin id="org.procura.docs" version="0.0.0"/>
  <plugin id="org.procura.git" version="0.0.0"/>
  <plugin id="org.procura.history" version="0.0.0"/>
  <plugin id="org.procura.model" version="0.0.0"/>
  <plugin id="org.procura.planning" version="0.0.0"/>
  <plugin id="org.procura.problem" version="0.0.0"/>
  <plugin id="org.procura.report" version="0.0.0"/>
  <plugin id="org.procura.review" version="0.0.0"/>
  <plugin id="org.procura.samples" version="0.0.0"/>
  <plugin id="org.procura.scenarios" version="0.0.0"/>
  <plugin id="org.procura.sheets" version="0.0.0"/>
  <plugin id="org.procura.solver" version="0.0.0"/>
  <plugin id="org.procura.solving" version="0.0.0"/>
  <plugin id="org.procura.study" version="0.0.0"/>
  <plugin id="org.procura.tables" version="0.0.0"/>
  <plugin id="org.procura.ui" version="0.0.0"/>
  <plugin id="org.procura.ui.git" version="0.0.0"/>
  <plugin id="org.procura.ui.scenarios" version="0.0.0"/>
  <plugin id="org.procura.ui.studies" version="0.0.0"/>
  <plugin id="org.procura.worker" version="0.0.0"/>
  <plugin id="org.eclipse.collections.impl" version="0.0.0"/>
</feature>
