<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:procura:case" class="org.procura.model.ProcuraPackage" genModel="model/procura.genmodel"/>
    <package uri="urn:procura:result" class="org.procura.model.result.ResultPackage" genModel="model/result.genmodel"/>
    <package uri="urn:procura:study" class="org.procura.model.study.StudyPackage" genModel="model/study.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="procura" class="org.procura.model.io.ProcuraResourceFactory"/>
    <parser type="procura-result" class="org.procura.model.io.ProcuraResourceFactory"/>
    <parser type="procura-study" class="org.procura.model.io.ProcuraResourceFactory"/>
  </extension>
</plugin>
