<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- <page part="… a CasePart" class="… a CasePage"/> gives a page of the Data or Setup tab. -->
  <extension-point id="pages" name="Case pages"/>
  <!-- <test name="…" order="…" class="… a PlanTest"/> adds a choice to the Risk view. -->
  <extension-point id="planTests" name="Tests of a plan"/>

  <extension point="org.procura.ui.pages">
    <page part="SCENARIOS" class="org.procura.ui.page.ScenariosPage"/>
    <page part="HORIZON" class="org.procura.ui.page.HorizonPage"/>
    <page part="CHARGES" class="org.procura.ui.page.ChargesPage"/>
    <page part="POLICY" class="org.procura.ui.page.PolicyPage"/>
    <page part="RISK" class="org.procura.ui.page.RiskPage"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.procura.ui.caseEditor" name="Case Editor" extensions="procura" default="true"
        icon="icons/case.svg" class="org.procura.ui.editor.CaseEditor"/>
    <editor id="org.procura.ui.resultEditor" name="Plan Viewer" extensions="procura-result" default="true"
        icon="icons/plan.svg" class="org.procura.ui.editor.ResultEditor"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.procura.ui.views" name="Procura"/>
    <view id="org.procura.ui.welcome" name="Welcome" icon="icons/case.svg" category="org.procura.ui.views" class="org.procura.ui.window.WelcomeView"/>
    <view id="org.procura.ui.properties" name="Case Properties" icon="icons/properties.svg" category="org.procura.ui.views" class="org.procura.ui.form.PropertiesView"/>
    <view id="org.procura.ui.tables" name="Case Tables" icon="icons/table.svg" category="org.procura.ui.views" class="org.procura.ui.page.TablesView"/>
    <view id="org.procura.ui.plan" name="Plan" icon="icons/plan.svg" category="org.procura.ui.views" class="org.procura.ui.result.ResultView"/>
    <view id="org.procura.ui.risk" name="Risk" icon="icons/risk.svg" category="org.procura.ui.views" class="org.procura.ui.result.ResultView"/>
    <view id="org.procura.ui.compare" name="Compare" icon="icons/compare.svg" category="org.procura.ui.views" class="org.procura.ui.decision.CompareView"/>
    <view id="org.procura.ui.position" name="Position" icon="icons/position.svg" category="org.procura.ui.views" class="org.procura.ui.decision.PositionView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.procura.ui.perspective" name="Procura" icon="icons/case.svg" class="org.procura.ui.window.ProcuraPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.procura.ui.commands" name="Procura"/>
    <command id="org.procura.ui.solve" name="Solve" description="Solve the case in front" categoryId="org.procura.ui.commands"/>
    <command id="org.procura.ui.solveAsIEdit" name="Solve as I Edit" description="Follow each edit by a solve" categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.action.SolveAsIEditHandler">
      <state id="org.eclipse.ui.commands.toggleState" class="org.procura.ui.action.SolveAsIEditHandler$Tick"/>
    </command>
    <command id="org.procura.ui.manual" name="Procura Manual" description="Open the manual at what has the focus" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.help.ManualHandler"/>
    <command id="org.procura.ui.cancel" name="Cancel Solve" description="Stop, and show the best plan so far" categoryId="org.procura.ui.commands"/>
    <command id="org.procura.ui.sign" name="Sign Offers..." description="Turn offers of the plan into deals" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.decision.SignHandler"/>
    <command id="org.procura.ui.plan" name="Plan" description="Show or hide what to buy" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.result.ResultViews"/>
    <command id="org.procura.ui.risk" name="Risk" description="Show or hide what can go wrong" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.result.ResultViews"/>
    <command id="org.procura.ui.compare" name="Compare" description="Show or hide why these offers win" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.result.ResultViews"/>
    <command id="org.procura.ui.position" name="Position" description="Show or hide where the bill will end, and what is still open" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.result.ResultViews"/>
    <command id="org.procura.ui.problems" name="Problems" description="Show or hide the errors and warnings" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.result.ResultViews"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.procura.ui.solve" class="org.procura.ui.action.SolveHandler"/>
    <handler commandId="org.procura.ui.cancel" class="org.procura.ui.action.SolveHandler"/>
  </extension>

  <!-- F5 means Refresh elsewhere in an IDE, so the keys hold only while a case is in front. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.procura.ui.case" name="Editing a case" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F5" commandId="org.procura.ui.solve" contextId="org.procura.ui.case" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F5" commandId="org.procura.ui.cancel" contextId="org.procura.ui.case" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.procura.ui.caseMenu" label="Case" mnemonic="C">
        <command commandId="org.procura.ui.solve" icon="icons/solve.svg" mnemonic="S"/>
        <command commandId="org.procura.ui.cancel" icon="icons/stop.svg" mnemonic="C"/>
        <command commandId="org.procura.ui.solveAsIEdit" style="toggle" mnemonic="E"/>
        <separator name="data" visible="true"/>
        <command commandId="org.procura.ui.sign" icon="icons/sign.svg" mnemonic="g"/>
        <separator name="output" visible="true"/>
        <separator name="git" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.procura.ui.manual" mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.procura.ui.toolbar" label="Procura">
        <command commandId="org.procura.ui.solve" icon="icons/solve.svg" mode="FORCE_TEXT"/>
        <command commandId="org.procura.ui.cancel" icon="icons/stop.svg"/>
        <separator name="results" visible="true"/>
        <command commandId="org.procura.ui.plan" icon="icons/plan.svg" mode="FORCE_TEXT" tooltip="What do I buy? Press again to hide the results."/>
        <command commandId="org.procura.ui.risk" icon="icons/risk.svg" mode="FORCE_TEXT" tooltip="What can go wrong? Press again to hide the results."/>
        <command commandId="org.procura.ui.compare" icon="icons/compare.svg" mode="FORCE_TEXT" tooltip="Why these offers? Press again to hide the results."/>
        <command commandId="org.procura.ui.position" icon="icons/position.svg" mode="FORCE_TEXT" tooltip="Where will the bill end, and what is still open? Press again to hide the results."/>
        <command commandId="org.procura.ui.problems" icon="icons/problems.svg" mode="FORCE_TEXT" tooltip="What is wrong with the case? Press again to hide the results."/>
      </toolbar>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.procura.ui.new" name="Procura"/>
    <wizard id="org.procura.ui.newCase" name="Case" icon="icons/case.svg" category="org.procura.ui.new" class="org.procura.ui.wizard.NewCaseWizard"/>
    <wizard id="org.procura.ui.newProject" name="Procura Project" icon="icons/project.svg" category="org.procura.ui.new" class="org.procura.ui.wizard.NewProjectWizard"/>
    <wizard id="org.procura.ui.samples" name="Samples" icon="icons/plan.svg" category="org.procura.ui.new" class="org.procura.ui.wizard.SamplesWizard"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.procura.ui.import" name="Procura"/>
    <wizard id="org.procura.ui.importTables" name="Case from Tables" icon="icons/table.svg" category="org.procura.ui.import" class="org.procura.ui.wizard.ImportTablesWizard"/>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.procura.ui.export" name="Procura"/>
    <wizard id="org.procura.ui.exportTables" name="Case as Tables" icon="icons/table.svg" category="org.procura.ui.export" class="org.procura.ui.wizard.ExportTablesWizard"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.procura.ui.preferences" name="Procura" class="org.procura.ui.solve.SolverPreferencePage"/>
  </extension>

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.procura.ui.solve.SolverPreferences"/>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.procura.ui.rename" name="Files of cases and studies" class="org.procura.ui.files.RelocationParticipants$Rename">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </renameParticipant>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.procura.ui.move" name="Files of cases and studies" class="org.procura.ui.files.RelocationParticipants$Move">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </moveParticipant>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.deleteParticipants">
    <deleteParticipant id="org.procura.ui.delete" name="Files of cases and studies" class="org.procura.ui.files.RelocationParticipants$Delete">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </deleteParticipant>
  </extension>

  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <navigatorContent id="org.procura.ui.files.parts" name="Files of cases" priority="normal" activeByDefault="true" icon="icons/case.svg"
        contentProvider="org.procura.ui.files.NestedParts" labelProvider="org.procura.ui.files.NestedParts$NoLabels">
      <triggerPoints><instanceof value="org.eclipse.core.resources.IFile"/></triggerPoints>
      <possibleChildren><instanceof value="org.eclipse.core.resources.IResource"/></possibleChildren>
    </navigatorContent>
    <commonFilter id="org.procura.ui.files.filter" name="Files of cases, except under their case" activeByDefault="true"
        description="Shows scenario files, results and runs only under their case or study" class="org.procura.ui.files.NestedParts$Filter"/>
    <actionProvider id="org.procura.ui.files.paste" class="org.procura.ui.files.PasteCases" dependsOn="org.eclipse.ui.navigator.resources.actions.EditActions">
      <enablement><instanceof value="org.eclipse.core.resources.IResource"/></enablement>
    </actionProvider>
    <actionProvider id="org.procura.ui.files.nothing" class="org.procura.ui.files.NothingSelected">
      <enablement><instanceof value="org.eclipse.core.resources.IWorkspaceRoot"/></enablement>
    </actionProvider>
  </extension>

  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes><contentExtension pattern="org.procura.ui.files.*"/></includes>
    </viewerContentBinding>
    <viewerActionBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes><actionExtension pattern="org.procura.ui.files.*"/></includes>
    </viewerActionBinding>
  </extension>

  <extension id="problem" name="Case Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
</plugin>
