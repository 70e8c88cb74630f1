; The Windows installer. It installs for one user, so it needs no administrator.
; After bundle.py: makensis -DVERSION=1.2.3 packaging/installer.nsi

Unicode true
ManifestDPIAware true
RequestExecutionLevel user
!include MUI2.nsh
!include LogicLib.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\railrules"

Name "railrules"
OutFile "..\dist\railrules-${VERSION}-setup.exe"
; Not the data folder, which is $LOCALAPPDATA\railrules and outlasts the program.
InstallDir "$LOCALAPPDATA\Programs\railrules"

!define MUI_FINISHPAGE_RUN "$INSTDIR\railrules-window.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "French"
!insertmacro MUI_LANGUAGE "German"
!insertmacro MUI_LANGUAGE "Italian"

LangString CloseFirst ${LANG_ENGLISH} "Close railrules, then try again."
LangString CloseFirst ${LANG_FRENCH} "Fermez railrules, puis réessayez."
LangString CloseFirst ${LANG_GERMAN} "Schliessen Sie railrules und versuchen Sie es nochmals."
LangString CloseFirst ${LANG_ITALIAN} "Chiudere railrules, poi riprovare."

; A program that runs cannot be opened for writing.
!macro RefuseWhileRunning program
  ${If} ${FileExists} "$INSTDIR\${program}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${program}" a
    ${If} ${Errors}
      MessageBox MB_ICONSTOP "$(CloseFirst)" /SD IDOK
      Abort
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

; Procedures that a newer version has withdrawn must not stay behind.
!macro RemoveProgram
  !insertmacro RefuseWhileRunning railrules.exe
  !insertmacro RefuseWhileRunning railrules-window.exe
  RMDir /r "$INSTDIR\_internal"
  Delete "$INSTDIR\railrules.exe"
  Delete "$INSTDIR\railrules-window.exe"
  Delete "$INSTDIR\railrules.png"
  Delete "$INSTDIR\THIRD-PARTY-LICENCES.txt"
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "..\dist\railrules\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\railrules.lnk" "$INSTDIR\railrules-window.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "railrules"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\railrules-window.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
  ; Compiles the content now, so that the first start need not.
  nsExec::Exec '"$INSTDIR\railrules.exe" glossary'
  Pop $0
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\railrules.lnk"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
