import { useCommonStyles } from '../common/styles';
import { SharingPanel } from '../sharing/SharingPanel';
import { DesignList, type DesignListProps } from './DesignList';

/** What can be done with the open workbook as a whole, one section for each job. */
export default function WorkbookTab(props: DesignListProps) {
  const common = useCommonStyles();
  return (
    <div className={common.page}>
      <div className={common.stack}>
        <DesignList {...props} />
        <SharingPanel />
      </div>
    </div>
  );
}
