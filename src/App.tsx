import { defineComponent } from 'vue'
import { DemoMenu } from './components/DemoMenu'
import EditorPanel from './components/EditorPanel'
import { fileDrop } from './components/file-drop'
import { Intro } from './components/Intro'
import { NoticeList } from './components/NoticeList'
import Preview from './components/Preview'
import TopBar from './components/TopBar'
import { useLook } from './look'
import { createNotices } from './notices'
import { useSettings } from './settings'
import { useTheme } from './themes'
import { openFiles } from './work/open-file'
import { DOCUMENT_NAMES, type DocumentName } from './work/saved-work'
import { share } from './work/share'
import { useWorkspace } from './work/use-workspace'

export default defineComponent({
  name: 'Playground',
  setup() {
    const notices = createNotices()
    const settings = useSettings()
    const current = useWorkspace(settings, notices)
    const look = useLook(settings, current)
    const theme = useTheme(look, notices)

    function open(files: File[], name?: DocumentName) {
      if (current.value) void openFiles(files, current.value, notices, name)
    }

    return () => {
      const workspace = current.value
      if (!workspace) return null
      return (
        <div class="pg-app" {...fileDrop(open)}>
          <TopBar look={look} />
          <DemoMenu
            current={workspace.isLink ? undefined : workspace.demo.id}
          />
          <main class="pg-main">
            <Intro
              workspace={workspace}
              onShare={() => share(workspace.toLink(look), notices)}
            />
            <NoticeList notices={notices} />
            <Preview
              key={workspace.formKey}
              workspace={workspace}
              theme={theme.value}
              locale={look.locale}
            />
            <div class="pg-editors">
              {DOCUMENT_NAMES.map((name) => (
                <EditorPanel
                  document={workspace.documents[name]}
                  scheme={look.scheme}
                  onOpen={(file) => open([file], name)}
                />
              ))}
            </div>
          </main>
        </div>
      )
    }
  },
})
