<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.runtimeLogger">
    <logger class="org.procura.sirius.tests.FailedExpressions"/>
  </extension>
</plugin>
