@echo off
rem Starts Procura: the workbench without arguments, the command line with them.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Git's drivers call Procura back by this path, from a Unix shell.
set "PROCURA_LAUNCHER=%~f0"
set "PROCURA_LAUNCHER=%PROCURA_LAUNCHER:\=/%"
if "%~1"=="" goto workbench

"%JAVA%" -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Djava.awt.headless=true %PROCURA_JAVA_OPTIONS% -cp "%~dp0plugins\*" org.procura.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
if not defined PROCURA_WORKSPACE set "PROCURA_WORKSPACE=%USERPROFILE%\procura-workspace"
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "EQUINOX=%%~fJ"

:start
"%JAVA%" -Dfile.encoding=UTF-8 -Djava.awt.headless=true -Dosgi.checkConfiguration=true -Dosgi.configuration.cascaded=true "-Dosgi.sharedConfiguration.area=%~dp0configuration" %PROCURA_JAVA_OPTIONS% -jar "%EQUINOX%" -configuration "%PROCURA_WORKSPACE%\.metadata\configuration" -data "%PROCURA_WORKSPACE%"
if %ERRORLEVEL% equ 23 goto start
exit /b %ERRORLEVEL%
