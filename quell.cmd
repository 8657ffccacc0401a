@echo off
rem Starts Quell from a checkout on Windows, building it first if it is new or its sources have changed.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "jars=%root%app\target\quick"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if not exist "%jars%\stamp" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:root; $built = (Get-Item app\target\quick\stamp).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, README.md, *\pom.xml) + @(Get-Item *\src\main, docs | Get-ChildItem -Recurse); if ($sources | Where-Object LastWriteTimeUtc -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto start

:build
"%java%" --list-modules 2>nul | findstr /r "jdk.compiler@1[7-9] jdk.compiler@[2-9][0-9]" >nul
if errorlevel 1 goto nojdk
echo quell: building (once; the first build downloads its libraries) 1>&2
if exist "%jars%\stamp" del "%jars%\stamp"
if exist "%jars%\lib" rmdir /s /q "%jars%\lib"
if exist "%jars%\fx" rmdir /s /q "%jars%\fx"
pushd "%root%"
call .\mvnw.cmd -B -q -Dquick -Dmaven.test.skip package 1>&2 <nul
set "status=%errorlevel%"
popd
if not "%status%"=="0" exit /b 1
type nul >"%jars%\stamp"

:start
set "first=%~1"
call "%root%installers\launcher\options.cmd"
"%java%" %options% %QUELL_JAVA_OPTIONS% org.quell.app.Main %*
exit /b %errorlevel%

:nojdk
echo quell: building needs a JDK, version 17 or later. Install one, or set JAVA_HOME. 1>&2
exit /b 1
