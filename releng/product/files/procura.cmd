@echo off
rem Starts Procura: the workbench without arguments or with a file to open, the command line with any others.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Git's drivers call Procura back by this path, from a Unix shell.
set "PROCURA_LAUNCHER=%~f0"
set "PROCURA_LAUNCHER=%PROCURA_LAUNCHER:\=/%"
set "OPEN="
if "%~1"=="" goto workbench
if "%~2"=="" for %%E in (.procura .procura-study .procura-result) do if /i "%~x1"=="%%E" set OPEN=--open "%~f1"
if defined OPEN goto workbench

"%JAVA%" -XX:+UseSerialGC -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=1000000 -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true %PROCURA_JAVA_OPTIONS% -cp "%~dp0plugins\*" org.procura.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
if not defined PROCURA_WORKSPACE set "PROCURA_WORKSPACE=%USERPROFILE%\procura-workspace"
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "EQUINOX=%%~fJ"

:start
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true -Dosgi.checkConfiguration=true -Dosgi.configuration.cascaded=true "-Dosgi.sharedConfiguration.area=%~dp0configuration" %PROCURA_JAVA_OPTIONS% -jar "%EQUINOX%" -configuration "%PROCURA_WORKSPACE%\.metadata\configuration" -data "%PROCURA_WORKSPACE%" %OPEN%
if %ERRORLEVEL% neq 23 exit /b %ERRORLEVEL%
set "OPEN="
goto start
