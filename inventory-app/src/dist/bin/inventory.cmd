@echo off
rem Runs inventory from any folder. JAVA_OPTS is passed on to Java.
setlocal DisableDelayedExpansion

rem The search is limited to PATH: Windows would otherwise try the current folder first.
set "INVENTORY_JAVA="
for %%J in (java.exe) do set "INVENTORY_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "INVENTORY_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%INVENTORY_JAVA%" goto run
echo error: Java was not found: install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 2

:run
"%INVENTORY_JAVA%" "-Dinventory.plugins=%~dp0..\plugins" %JAVA_OPTS% -jar "%~dp0..\lib\inventory.jar" %*
exit /b %ERRORLEVEL%
