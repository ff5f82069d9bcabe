// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardBatchMinting, MintRow} from "../interfaces/ICardBatchMinting.sol";
import {CardData} from "../storage/CardData.sol";
import {Limits} from "../storage/Limits.sol";
import {NameRef} from "../storage/NameStore.sol";
import {CardMinting} from "./CardMinting.sol";

abstract contract CardBatchMinting is ICardBatchMinting, CardMinting {
    /// @inheritdoc ICardBatchMinting
    mapping(bytes32 job => uint256) public jobPosition;

    /// @inheritdoc ICardBatchMinting
    uint256 public lastBatchBlock;

    /// @inheritdoc ICardBatchMinting
    function mintBatch(
        bytes32 job,
        uint256 position,
        string[] calldata names,
        MintRow[] calldata rows,
        uint256 skipped
    ) external onlyMinter {
        if (position != jobPosition[job]) revert WrongJobPosition(job, position, jobPosition[job]);

        uint256[] memory minted = _takeNextIds(_countCards(rows, names.length));
        uint256 nextPosition = position + minted.length + skipped;
        uint256 previousBatchBlock = lastBatchBlock;
        jobPosition[job] = nextPosition;
        lastBatchBlock = block.number;

        (NameRef[] memory refs, bytes memory packedNames) = _names.addAll(names);
        _mintRows(rows, refs, minted);
        emit BatchMinted(job, position, nextPosition, previousBatchBlock, packedNames, minted);
    }

    /// @param minted Comes as the cards' ids, and leaves as their words for `BatchMinted`.
    function _mintRows(MintRow[] calldata rows, NameRef[] memory refs, uint256[] memory minted) private {
        uint256 next;
        for (uint256 i; i < rows.length; ++i) {
            MintRow calldata row = rows[i];
            address to = row.to;
            CardData card = _newCard(refs[row.nameIndex], Limits.toLevel(row.level));
            uint256 word = (uint256(uint160(to)) << 96) | (row.level << 16) | row.nameIndex;

            for (uint256 end = next + row.quantity; next < end; ++next) {
                uint256 tokenId = minted[next];
                _mintCard(to, tokenId, card);
                minted[next] = word | (tokenId << 32);
            }
        }
    }

    function _countCards(MintRow[] calldata rows, uint256 nameCount) private pure returns (uint256 count) {
        if (rows.length == 0) revert EmptyBatch();
        for (uint256 i; i < rows.length; ++i) {
            MintRow calldata row = rows[i];
            if (row.quantity == 0 || row.nameIndex >= nameCount) revert InvalidRow(i);
            count += row.quantity;
        }
    }
}
