@echo off
rem Runs a subcommand on a plain class path, or opens the workbench.
setlocal
if "%~1"=="" goto workbench
if "%~2"=="" if not "%~x1"=="" if exist "%~1" goto workbench
for /d %%d in ("%~dp0plugins\org.skerry.powsybl_*") do set "powsybl=%%d"
java %SKERRY_OPTS% -cp "%~dp0plugins\*;%powsybl%\lib\*;%~dp0formats\*" org.skerry.cli.Main %*
exit /b %errorlevel%

:workbench
if not defined SKERRY_WORKSPACE set "SKERRY_WORKSPACE=%USERPROFILE%\.skerry\workspace"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do start "" javaw %SKERRY_OPTS% "-Dskerry.open=%~1" -jar "%%j" -data "%SKERRY_WORKSPACE%"
