@echo off
rem Sets "options" as start.sh does, for a launcher that has set "jars" (the folder of quell.jar, lib and fx) and
rem "first" (its first argument). The launcher runs Java itself, since "call" would mangle the user's arguments.

rem A command is a plain word that names no file. Anything else opens the window.
set "kind=window"
if not defined first goto chosen
if exist "%first%" goto chosen
set "kind=command"
for %%o in (-h --help -V --version) do if "%first%"=="%%o" goto chosen
for /f "delims=abcdefghijklmnopqrstuvwxyz" %%c in ("%first%") do set "kind=window"

:chosen
set options="@%~dp0common.options" "@%~dp0%kind%.options" --module-path "%jars%\fx" -cp "%jars%\quell.jar;%jars%\lib\*"
if not "%first%"=="process" exit /b 0
set options=%options% "@%~dp0process.options"
exit /b 0
