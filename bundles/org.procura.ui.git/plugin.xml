<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.procura.ui.git.history" name="Case History" icon="platform:/plugin/org.procura.ui/icons/git.svg"
        category="org.procura.ui.views" class="org.procura.ui.git.HistoryView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.procura.ui.perspective">
      <viewShortcut id="org.procura.ui.git.history"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.procura.ui.git.compare" name="Compare with Git History" categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.CompareHandler"/>
    <command id="org.procura.ui.git.resolve" name="Resolve Git Conflicts..." categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:RESOLVE"/>
    <command id="org.procura.ui.git.commit" name="Commit..." categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:COMMIT"/>
    <command id="org.procura.ui.git.pull" name="Pull" categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:PULL"/>
    <command id="org.procura.ui.git.push" name="Push" categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:PUSH"/>
    <command id="org.procura.ui.git.switch" name="Switch Branch..." categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:SWITCH"/>
    <command id="org.procura.ui.git.branch" name="New Branch..." categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:BRANCH"/>
    <command id="org.procura.ui.git.merge" name="Merge Branch..." categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:MERGE"/>
    <command id="org.procura.ui.git.abort" name="Abort Merge..." categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:ABORT"/>
    <command id="org.procura.ui.git.clone" name="Clone..." categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.CloneHandler"/>
    <command id="org.procura.ui.git.start" name="Start a Repository" categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.team.TeamHandler:START"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <!-- With EGit there is no Git menu to hold these two. -->
    <menuContribution locationURI="menu:org.procura.ui.caseMenu?after=git">
      <command commandId="org.procura.ui.git.compare" icon="platform:/plugin/org.procura.ui/icons/git.svg">
        <visibleWhen><reference definitionId="org.procura.ui.git.egit"/></visibleWhen>
      </command>
      <command commandId="org.procura.ui.git.resolve" icon="platform:/plugin/org.procura.ui/icons/git.svg">
        <visibleWhen><reference definitionId="org.procura.ui.git.egit"/></visibleWhen>
      </command>
    </menuContribution>
    <!-- EGit does all of this in its own way. -->
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.procura.ui.caseMenu">
      <menu id="org.procura.ui.git.menu" label="Git" mnemonic="G">
        <visibleWhen><not><reference definitionId="org.procura.ui.git.egit"/></not></visibleWhen>
        <command commandId="org.procura.ui.git.commit" mnemonic="C"/>
        <command commandId="org.procura.ui.git.pull" mnemonic="l"/>
        <command commandId="org.procura.ui.git.push" mnemonic="P"/>
        <command commandId="org.procura.ui.git.compare" mnemonic="H"/>
        <separator name="branches" visible="true"/>
        <command commandId="org.procura.ui.git.switch" mnemonic="S"/>
        <command commandId="org.procura.ui.git.branch" mnemonic="N"/>
        <command commandId="org.procura.ui.git.merge" mnemonic="M"/>
        <command commandId="org.procura.ui.git.resolve" mnemonic="o"/>
        <command commandId="org.procura.ui.git.abort" mnemonic="A"/>
        <separator name="setup" visible="true"/>
        <command commandId="org.procura.ui.git.clone" mnemonic="e"/>
        <command commandId="org.procura.ui.git.start" mnemonic="R"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.procura.ui.git.egit">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.egit.ui"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.procura.ui.git.branch" label="Git branch of a Procura project" class="org.procura.ui.git.BranchLabel"
        lightweight="true" state="true">
      <enablement><objectClass name="org.eclipse.core.resources.IProject"/></enablement>
    </decorator>
  </extension>
</plugin>
