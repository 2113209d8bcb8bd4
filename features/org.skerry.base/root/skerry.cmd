@echo off
rem Runs a subcommand on a plain class path, or opens the workbench.
setlocal
set "bin="
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "bin=%JAVA_HOME%\bin\"
"%bin%java" --list-modules 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
if errorlevel 1 (
  echo skerry: Java 17 or newer is needed. Install one from https://adoptium.net, or set JAVA_HOME to it. 1>&2
  if "%~1"=="" pause
  exit /b 1
)
if "%~1"=="" goto workbench
if "%~2"=="" if not "%~x1"=="" if exist "%~1" goto workbench
for /d %%d in ("%~dp0plugins\org.skerry.powsybl_*") do set "powsybl=%%d"
"%bin%java" %SKERRY_OPTS% -cp "%~dp0plugins\*;%powsybl%\lib\*;%~dp0formats\*" org.skerry.cli.Main %*
exit /b %errorlevel%

:workbench
if not defined SKERRY_WORKSPACE set "SKERRY_WORKSPACE=%USERPROFILE%\.skerry\workspace"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do start "" "%bin%javaw" %SKERRY_OPTS% "-Dskerry.open=%~1" -jar "%%j" -data "%SKERRY_WORKSPACE%"
