@echo off
rem Runs a subcommand on a plain class path, which starts fastest, or opens the workbench.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
call :is_java_17 && goto found
set "bin="
call :is_java_17 && goto found
echo skerry: Java 17 or newer is needed, and none was found. Install one, or set JAVA_HOME to it. 1>&2
echo   https://adoptium.net 1>&2
if "%~1"=="" pause
exit /b 1

:found
if "%~1"=="" goto workbench
if "%~2"=="" if not "%~x1"=="" if exist "%~1" goto workbench
set "CLASSPATH="
for /f "usebackq eol=#" %%p in ("%~dp0cli.classpath") do for %%j in ("%~dp0plugins\%%p") do set "jar=%%~nxj" & call :add_jar
for /d %%d in ("%~dp0plugins\org.skerry.powsybl_*") do set "libraries=%%~d\lib\*"
set "CLASSPATH=%CLASSPATH%%libraries%;%~dp0extensions\*"
"%bin%java" -XX:+UseSerialGC -XX:MaxRAMPercentage=60 %SKERRY_OPTS% org.skerry.cli.Main %*
exit /b %errorlevel%

:workbench
if not defined SKERRY_WORKSPACE set "SKERRY_WORKSPACE=%USERPROFILE%\.skerry\workspace"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do start "" "%bin%javaw" %SKERRY_OPTS% "-Dskerry.open=%~1" -jar "%%~j" -data "%SKERRY_WORKSPACE%"
exit /b 0

:add_jar
set "CLASSPATH=%CLASSPATH%%~dp0plugins\%jar%;"
exit /b 0

:is_java_17
"%bin%java" --list-modules 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
exit /b %errorlevel%
