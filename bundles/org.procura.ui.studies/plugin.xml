<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.procura.ui.studies.editor" name="Study Editor" extensions="procura-study" default="true"
        icon="icons/study.svg" class="org.procura.ui.studies.editor.StudyEditor"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.procura.ui.studies.runs" name="Study Runs" icon="icons/study.svg" category="org.procura.ui.views" class="org.procura.ui.studies.runs.RunsView"/>
  </extension>

  <extension point="org.procura.ui.planTests">
    <test name="Back-test" order="20" class="org.procura.ui.studies.backtest.BacktestPage"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.procura.ui.studies.newStudy" name="Study" icon="icons/study.svg" category="org.procura.ui.new" class="org.procura.ui.studies.wizard.NewStudyWizard"/>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.procura.ui.studies.report" name="Report" icon="icons/report.svg" category="org.procura.ui.export" class="org.procura.ui.studies.wizard.ReportWizard"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.procura.ui.perspective">
      <newWizardShortcut id="org.procura.ui.studies.newStudy"/>
      <viewShortcut id="org.procura.ui.studies.runs"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.procura.ui.studies.newStudy" name="New Study..." description="Sweep the settings of a case" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.studies.wizard.CaseMenuHandler"/>
    <command id="org.procura.ui.studies.report" name="Export Report..." description="Write a page and a workbook" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.studies.wizard.CaseMenuHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.procura.ui.caseMenu?after=output">
      <command commandId="org.procura.ui.studies.report" icon="icons/report.svg" mnemonic="R"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.procura.ui.studies.launch" name="Procurement Study" modes="run" delegate="org.procura.ui.studies.runs.StudyDelegate"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.procura.ui.studies.launchImage" configTypeID="org.procura.ui.studies.launch" icon="icons/study.svg"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.procura.ui.studies.tabs" type="org.procura.ui.studies.launch" class="org.procura.ui.studies.launch.StudyTab$Tabs"
        description="Run a study on this computer or on a Slurm cluster"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.procura.ui.studies.shortcut" label="Procurement Study" icon="icons/study.svg" modes="run" class="org.procura.ui.studies.launch.StudyShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="procura-study"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.procura.ui.studies.launch"/>
    </shortcut>
  </extension>

  <!-- Declaring this adapter is what puts Run As into a file's context menu. It is never made. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory class="" adaptableType="org.eclipse.core.resources.IFile">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
</plugin>
